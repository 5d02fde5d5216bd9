## The lab

heading = Bounds on codes
summary = How many codewords fit at a given length and distance? Each bound, with its numbers put in.
example-golay = Golay’s code fills the space
example-forbidden = A code that cannot exist
example-gap = Between the bounds
example-plotkin = A large distance: Plotkin
example-varshamov = Varshamov promises one
example-singleton = Reed–Solomon meets Singleton
example-long = A long code
output-hamming = Hamming bound
output-gilbert = Gilbert bound

## Input

field-n = Length n
field-d = Distance d
field-k = Dimension k
type-n = Type the length of a word.
type-d = Type the least distance between two codewords.
past-the-length = { $name } = { $value } is more than the length, { $n }, so no such code exists.
use-value = Use { $name } = { $value }

## Scene

hamming = Hamming
singleton = Singleton
plotkin = Plotkin
gilbert = Gilbert
varshamov = Varshamov
griesmer = Griesmer
given = Among the ${ $q }^{ $n }$ words, how many can be chosen so that any two are at a distance of at least { $d }? Such a code corrects $t$ = { $t }.
sizes = Codewords
sizes-note = the bars show their logarithms
count-bound = { $is_upper ->
        [yes] at most { $count }
       *[no] at least { $count }
    }

## Scene: working

hamming-idea = the spheres must not overlap
singleton-idea = cut symbols off, and the words still differ
plotkin-idea = the least distance is at most the mean
gilbert-idea = add words while there is room
varshamov-idea = add columns to H while there is room
griesmer-idea = each dimension costs length
hamming-says = A sphere of radius { $t } has size { $size }, so the { $space } words have room for at most { $count }.
hamming-exact = They would fill the space exactly, so a code of that size is perfect.
singleton-says = With { $cut } of its symbols cut off, each codeword is still told by the other { $left }, so there are at most { $count }.
plotkin-extends = A parity bit gives length { $length } and distance { $distance }.
plotkin-shortens = The argument needs a length of at most { $length }, so cut off { $cut }, at a factor of { $q } each.
plotkin-says = By the mean distance, there are at most { $count } codewords.
gilbert-says = A codeword rules out the { $size } within distance { $radius }, so it takes at least { $count } to rule out all { $space }.
varshamov-trivial = At distance 1, the whole space is a linear code.
varshamov-says = The combinations that a new column of $H$ must avoid number at most { $size }, which is less than { $power }. So $n - k$ = { $checks } is enough, and that gives dimension { $k }.
griesmer-says = A linear code of dimension { $k } and distance { $d } has a length of at least { $length }.

## Scene: verdict

any-code = { $is_settled ->
        [yes] The largest code has exactly { $least } words.
       *[no] The largest code has from { $least } to { $most } words.
    }
most-by-puncturing = Without its last bit it has length { $n } and distance { $d }, where Hamming’s bound is tighter.
linear-code = { $is_settled ->
        [yes] The best linear one has dimension { $least }.
       *[no] The best linear one has a dimension from { $least } to { $most }.
    }
the-best-code = The best code.
it-exists = It exists.
it-cannot = It cannot exist.
undecided = Undecided.
by-varshamov = Varshamov’s bound promises a linear { $parameters } code.
in-the-gap = No bound here forbids a linear { $parameters } code, and no family here gives one. They put the greatest dimension from { $least } to { $most }.
forbidden = A linear { $parameters } code would break the { $count ->
        [one] bound
       *[other] bounds
    } of { $names }.
forbidden-punctured = A { $parameters } code less one bit would be a { $punctured } code, which breaks Hamming’s bound.
# $family is one of the names below.
known-code = { $is_extended ->
        [yes] { $family }, with a parity symbol, is a { $parameters } code.
       *[no] { $family } is a { $parameters } code.
    }
derived = With symbols or words left out, or zeros added, it gives a { $parameters } code.
family-whole-space = The whole space
family-repetition = A repetition code
family-repeated-simplex = A simplex code, with each word written several times,
family-parity = A single parity check
family-hamming = A Hamming code
family-golay = Golay’s code
family-simplex = A simplex code
family-reed-solomon = A Reed–Solomon code
family-reed-muller = A Reed–Muller code
family-bch = A BCH code

## Scene: pictures

chart = Linear codes of length { $n } over GF({ $q })
chart-label = Which dimensions and distances a linear code of length { $n } can have
chart-cell = Dimension { $k }, distance { $d }: { $state ->
        [exists] it exists
        [forbidden] it cannot exist
       *[open] undecided
    }
chart-key = ✓ exists, × cannot exist, ? undecided by these bounds
click-a-cell = click a cell
axis-k = dimension k
axis-d = distance d
plot = Rate against distance
plot-note = at length { $n }: a code can reach Gilbert’s curve, and cannot pass the others
plot-label = Each bound on the rate, against the distance over the length
axis-distance = d / n
axis-rate = rate
your-code = your code

## Practice

how-a-count = A whole number, or a power such as 2^12
question-exists = Exists
ask-hamming = the most codewords by Hamming’s bound
ask-singleton = the most codewords by Singleton’s bound
ask-plotkin = the most codewords by Plotkin’s bound
ask-gilbert = the fewest codewords that Gilbert’s bound promises
ask-varshamov = the fewest codewords that Varshamov’s bound promises
ask-griesmer = the least length by Griesmer’s bound
ask-exists = whether such a linear code exists
rule-hamming = Divide the number of all words by the number within distance t of one, and round down.
rule-singleton = It is q to the power n − d + 1.
rule-plotkin = It is qd over qd − (q − 1)n, rounded down. For bits, make d even with a parity bit, and double ⌊d / (2d − n)⌋.
rule-gilbert = Divide the number of all words by the number within distance d − 1 of one, and round up.
rule-varshamov = Count the words of length n − 1 within distance d − 2 of one. The least power of q above that count is q to the n − k.
rule-griesmer = Add up d, d/q, d/q², and so on for k terms, each rounded up.
rule-exists = See whether Hamming’s, Singleton’s, Plotkin’s or Griesmer’s bound forbids it, or Varshamov’s promises it.
round-up = A whole number of codewords is at least the quotient, so round that up.
weaker-plotkin = That is Plotkin’s bound in the form for any field. For bits it can be tightened.
state-code = A code over GF({ $q }) is to have length { $n } and distance { $d }.
state-dimension = A linear one is to have dimension { $k }.
find-hamming = How many codewords can it have at most, by Hamming’s bound?
find-singleton = How many codewords can it have at most, by Singleton’s bound?
find-plotkin = How many codewords can it have at most, by Plotkin’s bound?
find-gilbert = How many codewords can it be sure to reach, by Gilbert’s bound?
find-varshamov = How many codewords can a linear one be sure to reach, by Varshamov’s bound?
find-griesmer = What is the least length that Griesmer’s bound allows it?
find-exists = Does it exist?

## By hand

hand-table = The bound, term by term
hand-at-distance = At distance { $distance }
hand-give-shell = Give how many words of length { $n } are at distance exactly { $distance } from one.
hand-shell = Choose the places, and a wrong symbol for each: { $formula }.
hand-give-sphere = Give how many are within distance { $radius }.
hand-give-checks = Give the least power of { $q } that is more than { $size }, as its exponent.
hand-give-term = Give this term, rounded up.
hand-bound = The bound
hand-give-bound = Give the bound.
