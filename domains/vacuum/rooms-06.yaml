# scripts/make-instance vacuum 6 --seed 1
include: domain.yaml
types:
  cleaner: [c1]
  room: [r1, r2, r3, r4, r5, r6]
  socket: [s1, s2, s3]
initial:
  - doorway(r1, r2), doorway(r1, r3), doorway(r3, r5), doorway(r4, r6)
  - doorway(r5, r6)
  - serves(s1, r4), serves(s1, r6)
  - serves(s2, r2), serves(s2, r1)
  - serves(s3, r5), serves(s3, r3), serves(s3, r6)
  - in(c1, r4)
  - dirty(r1), dirty(r2), dirty(r3), dirty(r4), dirty(r5), dirty(r6)
goal:
  - not dirty(R)
  - not powered(C)
