% Two triangles, joined corner to corner.
edge(a, b). edge(b, c). edge(c, a).
edge(x, y). edge(y, z). edge(z, x).
edge(a, x). edge(b, y). edge(c, z).
