# level-03.xsb: 2 boxes, 6 moves
include: domain.yaml
types:
  square: [202, 203, 204, 205, 206,
           302, 303, 305, 306,
           402, 403, 404, 405, 406,
           502, 504, 505, 506]
initial:
  - keeper(402)
  - box(404), box(405)
  - target(306), target(502)
