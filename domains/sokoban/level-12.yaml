# level-12.xsb: 4 boxes, 17 moves
include: domain.yaml
types:
  square: [202, 203, 204, 205, 207, 208,
           302, 304, 305, 307,
           403, 404, 405, 406, 407,
           502, 503, 504, 505, 507, 508,
           602, 604, 607, 608,
           702, 703, 704, 705, 706, 707]
initial:
  - keeper(403)
  - box(208), box(404), box(503), box(504)
  - target(204), target(208), target(702), target(703)
