# level-04.xsb: 3 boxes, 7 moves
include: domain.yaml
types:
  square: [202, 203, 204, 205, 206,
           303, 304, 305, 306,
           402, 403, 404, 405, 406,
           502, 503, 505, 506]
initial:
  - keeper(503)
  - box(305), box(403), box(405)
  - target(204), target(205), target(206)
