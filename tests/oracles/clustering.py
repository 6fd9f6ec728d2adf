"""Ward's clustering and non-negative least squares by SciPy."""
import numpy as np
from scipy import optimize
from scipy.cluster import hierarchy
from scipy.spatial import distance

from oracle import save

random = np.random.default_rng(5)
points = np.round(random.random((14, 6)) ** 2, 4)
tree = hierarchy.linkage(distance.pdist(points, "minkowski", p=3), "ward")
save("clustering", points=points, heights=tree[:, 2], labels=hierarchy.fcluster(tree, 4, "maxclust"), nnls=[optimize.nnls(points[:4].T, target)[0] for target in points[4:]])
