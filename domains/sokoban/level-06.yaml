# level-06.xsb: 4 boxes, 8 moves
include: domain.yaml
types:
  square: [202, 203, 204, 205, 206, 207,
           303, 304, 305, 306, 307,
           402, 403, 404, 405, 407,
           502, 503, 504, 505, 506, 507]
initial:
  - keeper(506)
  - box(303), box(305), box(404), box(504)
  - target(205), target(303), target(405), target(507)
