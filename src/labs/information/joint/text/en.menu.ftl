title = Mutual information
names = Joint entropy; Conditional entropy; Equivocation; Chain rule; Marginal distribution; Transinformation
best-guess = Maximum a posteriori; MAP rule; Ideal observer; Bayes’ rule
    .link = matrix=0.8 0.2; 0.3 0.7&source=0.9, 0.1
