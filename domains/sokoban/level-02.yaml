# level-02.xsb: 2 boxes, 4 moves
include: domain.yaml
types:
  square: [202, 203, 204,
           303, 304, 305,
           402, 403, 404, 405,
           502, 503, 504, 505]
initial:
  - keeper(503)
  - box(303), box(404)
  - target(204), target(304)
