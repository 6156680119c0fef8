% (a or x) and (b = x or not b). For Qbf.java, a and b are ours to choose, and x is not.
formula(both(either(var(a), var(x)), either(same(var(b), var(x)), neg(var(b))))).
