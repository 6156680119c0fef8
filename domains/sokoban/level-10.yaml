# level-10.xsb: 3 boxes, 14 moves
include: domain.yaml
types:
  square: [204, 205, 206, 207,
           304, 305, 306, 307, 308,
           402, 403, 404, 405, 407, 408,
           502, 503, 504, 505, 507, 508,
           602, 604, 605, 607, 608]
initial:
  - keeper(605)
  - box(305), box(404), box(504)
  - target(205), target(503), target(607)
