//! The tree, as a list in which counts never rise and siblings stand together. That makes it a Huffman tree.

/// A node's rank is its place in the list: 0 is the root, an odd rank is a 1 branch, and the next is its sibling.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree {
    nodes: Vec<Node>,
    /// The rank of the parent of each pair of siblings.
    parents: Vec<usize>,
    /// The rank of each symbol's leaf, or 0.
    leaves: Vec<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Node {
    /// It keeps this as it moves. The leaf for what is not yet sent has 0.
    pub identity: usize,
    pub count: u64,
    pub content: Content,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    /// Not yet sent.
    Unseen,
    Symbol(u32),
    /// With the rank of its 1 branch.
    Parent {
        one: usize,
    },
}

/// What has just been done to the tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// The last leaf has split. The new one has not been counted yet.
    Grown,
    /// A node that is about to be counted has changed places with the first of equal count.
    Swapped {
        from: usize,
        to: usize,
    },
    Counted,
}

impl Default for Tree {
    fn default() -> Self {
        Self {
            nodes: vec![Node { identity: 0, count: 0, content: Content::Unseen }],
            parents: Vec::new(),
            leaves: Vec::new(),
        }
    }
}

impl Tree {
    /// By rank.
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    pub fn unseen(&self) -> usize {
        self.nodes.len() - 1
    }

    pub fn leaf(&self, symbol: u32) -> Option<usize> {
        self.leaves.get(symbol as usize).filter(|&&rank| rank > 0).map(|&rank| rank as usize)
    }

    pub fn parent(&self, rank: usize) -> Option<usize> {
        Some(self.parents[rank.checked_sub(1)? / 2])
    }

    /// A node, and each above it but the root.
    pub fn ancestry(&self, rank: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(rank), |&rank| self.parent(rank)).take_while(|&rank| rank > 0)
    }

    /// A node's word, last bit first.
    pub fn upwards(&self, rank: usize) -> impl Iterator<Item = bool> {
        self.ancestry(rank).map(|rank| rank % 2 == 1)
    }

    /// Adds 1 from the symbol's leaf up to the root, and tells of each change.
    #[inline]
    pub fn count(&mut self, symbol: u32, mut observe: impl FnMut(&Self, Change)) {
        let mut next = Some(self.leaf(symbol).unwrap_or_else(|| {
            self.grow(symbol);
            observe(self, Change::Grown);
            self.unseen() - 1
        }));
        while let Some(mut rank) = next {
            let count = self.nodes[rank].count;
            if rank > 0 && self.nodes[rank - 1].count == count {
                let first = self.nodes[..rank].partition_point(|node| node.count > count);
                // Beside the leaf of count 0, a node weighs as much as its parent, which stands next before it.
                if Some(first) != self.parent(rank) {
                    self.swap(rank, first);
                    observe(self, Change::Swapped { from: rank, to: first });
                    rank = first;
                }
            }
            self.nodes[rank].count += 1;
            next = self.parent(rank);
        }
        observe(self, Change::Counted);
    }

    fn grow(&mut self, symbol: u32) {
        let (rank, unseen) = (self.unseen(), self.nodes[self.unseen()]);
        self.nodes[rank] = Node { identity: rank + 1, count: 0, content: Content::Parent { one: rank + 1 } };
        self.nodes.extend([Node { identity: rank + 2, count: 0, content: Content::Symbol(symbol) }, unseen]);
        self.parents.push(rank);
        self.leaves.resize(self.leaves.len().max(symbol as usize + 1), 0);
        self.leaves[symbol as usize] = rank as u32 + 1;
    }

    /// Each takes all that hangs under it.
    pub fn swap(&mut self, one: usize, other: usize) {
        self.nodes.swap(one, other);
        for rank in [one, other] {
            match self.nodes[rank].content {
                Content::Parent { one } => self.parents[one / 2] = rank,
                Content::Symbol(symbol) => self.leaves[symbol as usize] = rank as u32,
                Content::Unseen => {}
            }
        }
    }
}
