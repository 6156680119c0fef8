# scripts/make-instance robots 2 --seed 1
include: domain.yaml
types:
  robot: [bot1, bot2]
  parcel: [p1, p2]
  room: [r1, r2, r3, r4, r5]
  door: [d1, d2]
initial:
  - joins(d1, r1, r2), joins(d2, r2, r4)
  - archway(r1, r3), archway(r3, r5)
  - at(bot1, r1), at(bot2, r4)
  - lies(p1, r4), lies(p2, r4)
goal:
  - lies(p1, r5), lies(p2, r2)
