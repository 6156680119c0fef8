# scripts/make-instance robots 4 --seed 1
include: domain.yaml
types:
  robot: [bot1, bot2, bot3]
  parcel: [p1, p2, p3, p4]
  room: [r1, r2, r3, r4, r5, r6, r7]
  door: [d1, d2, d3]
initial:
  - joins(d1, r1, r2), joins(d2, r2, r3), joins(d3, r4, r7)
  - archway(r1, r4), archway(r3, r6), archway(r5, r6)
  - at(bot1, r7), at(bot2, r7), at(bot3, r1)
  - lies(p1, r2), lies(p2, r4), lies(p3, r7), lies(p4, r4)
goal:
  - lies(p1, r1), lies(p2, r1), lies(p3, r4), lies(p4, r5)
