% (p or q) and (not p or r) and (not q or not r)
positive(1, p). positive(1, q).
negative(2, p). positive(2, r).
negative(3, q). negative(3, r).
