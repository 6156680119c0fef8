# scripts/make-instance vacuum 4 --seed 1
include: domain.yaml
types:
  cleaner: [c1]
  room: [r1, r2, r3, r4]
  socket: [s1, s2]
initial:
  - doorway(r1, r2), doorway(r1, r3), doorway(r2, r4), doorway(r3, r4)
  - serves(s1, r4), serves(s1, r2), serves(s1, r3)
  - serves(s2, r1), serves(s2, r2), serves(s2, r3)
  - in(c1, r2)
  - dirty(r1), dirty(r2), dirty(r3), dirty(r4)
goal:
  - not dirty(R)
  - not powered(C)
