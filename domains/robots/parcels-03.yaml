# scripts/make-instance robots 3 --seed 1
include: domain.yaml
types:
  robot: [bot1, bot2]
  parcel: [p1, p2, p3]
  room: [r1, r2, r3, r4, r5, r6]
  door: [d1, d2, d3]
initial:
  - joins(d1, r1, r2), joins(d2, r3, r5), joins(d3, r5, r6)
  - archway(r1, r3), archway(r4, r6)
  - at(bot1, r4), at(bot2, r5)
  - lies(p1, r4), lies(p2, r1), lies(p3, r1)
goal:
  - lies(p1, r2), lies(p2, r4), lies(p3, r4)
