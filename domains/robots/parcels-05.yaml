# scripts/make-instance robots 5 --seed 1
include: domain.yaml
types:
  robot: [bot1, bot2, bot3]
  parcel: [p1, p2, p3, p4, p5]
  room: [r1, r2, r3, r4, r5, r6, r7, r8]
  door: [d1, d2, d3, d4, d5]
initial:
  - joins(d1, r1, r2), joins(d2, r2, r3), joins(d3, r3, r6), joins(d4, r4, r7)
  - joins(d5, r5, r8)
  - archway(r1, r4), archway(r2, r5), archway(r4, r5), archway(r5, r6)
  - at(bot1, r1), at(bot2, r1), at(bot3, r1)
  - lies(p1, r7), lies(p2, r1), lies(p3, r8), lies(p4, r4)
  - lies(p5, r2)
goal:
  - lies(p1, r4), lies(p2, r6), lies(p3, r3), lies(p4, r5)
  - lies(p5, r3)
