# level-01.xsb: 1 box, 2 moves
include: domain.yaml
types:
  square: [202, 203, 204, 205,
           302, 303, 304, 305,
           402, 403, 404, 405]
initial:
  - keeper(302)
  - box(304)
  - target(203)
