# scripts/make-instance vacuum 8 --seed 1
include: domain.yaml
types:
  cleaner: [c1]
  room: [r1, r2, r3, r4, r5, r6, r7, r8]
  socket: [s1, s2, s3, s4]
initial:
  - doorway(r1, r2), doorway(r1, r4), doorway(r2, r3), doorway(r2, r5)
  - doorway(r3, r6), doorway(r4, r5), doorway(r4, r7), doorway(r5, r6)
  - doorway(r5, r8)
  - serves(s1, r7), serves(s1, r4)
  - serves(s2, r5), serves(s2, r2), serves(s2, r4), serves(s2, r6), serves(s2, r8)
  - serves(s3, r1), serves(s3, r2), serves(s3, r4)
  - serves(s4, r3), serves(s4, r2), serves(s4, r6)
  - in(c1, r6)
  - dirty(r1), dirty(r2), dirty(r3), dirty(r4), dirty(r5), dirty(r6), dirty(r7), dirty(r8)
goal:
  - not dirty(R)
  - not powered(C)
