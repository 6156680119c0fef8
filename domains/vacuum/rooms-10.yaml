# scripts/make-instance vacuum 10 --seed 1
include: domain.yaml
types:
  cleaner: [c1, c2]
  room: [r1, r2, r3, r4, r5, r6, r7, r8, r9, r10]
  socket: [s1, s2, s3, s4, s5]
initial:
  - doorway(r1, r2), doorway(r1, r4), doorway(r2, r5), doorway(r3, r6)
  - doorway(r5, r6), doorway(r6, r9), doorway(r7, r8), doorway(r7, r10)
  - doorway(r8, r9)
  - serves(s1, r1), serves(s1, r2), serves(s1, r4)
  - serves(s2, r8), serves(s2, r7), serves(s2, r9)
  - serves(s3, r5), serves(s3, r2), serves(s3, r6)
  - serves(s4, r10), serves(s4, r7)
  - serves(s5, r3), serves(s5, r6)
  - in(c1, r1), in(c2, r9)
  - dirty(r1), dirty(r2), dirty(r3), dirty(r4), dirty(r5), dirty(r6), dirty(r7), dirty(r8)
  - dirty(r9), dirty(r10)
goal:
  - not dirty(R)
  - not powered(C)
