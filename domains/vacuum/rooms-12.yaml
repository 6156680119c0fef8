# scripts/make-instance vacuum 12 --seed 1
include: domain.yaml
types:
  cleaner: [c1, c2]
  room: [r1, r2, r3, r4, r5, r6, r7, r8, r9, r10, r11, r12]
  socket: [s1, s2, s3, s4, s5, s6]
initial:
  - doorway(r1, r2), doorway(r1, r4), doorway(r2, r5), doorway(r3, r6)
  - doorway(r4, r5), doorway(r5, r6), doorway(r5, r8), doorway(r6, r9)
  - doorway(r7, r10), doorway(r8, r9), doorway(r8, r11), doorway(r10, r11)
  - doorway(r11, r12)
  - serves(s1, r1), serves(s1, r2), serves(s1, r4)
  - serves(s2, r12), serves(s2, r11)
  - serves(s3, r9), serves(s3, r6), serves(s3, r8)
  - serves(s4, r7), serves(s4, r10)
  - serves(s5, r3), serves(s5, r6)
  - serves(s6, r5), serves(s6, r2), serves(s6, r4), serves(s6, r6), serves(s6, r8)
  - in(c1, r8), in(c2, r9)
  - dirty(r1), dirty(r2), dirty(r3), dirty(r4), dirty(r5), dirty(r6), dirty(r7), dirty(r8)
  - dirty(r9), dirty(r10), dirty(r11), dirty(r12)
goal:
  - not dirty(R)
  - not powered(C)
