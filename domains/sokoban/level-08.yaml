# level-08.xsb: 4 boxes, 12 moves
include: domain.yaml
types:
  square: [202, 203, 205, 206, 207,
           303, 304, 305, 306, 307,
           402, 403, 404, 406, 407,
           503, 504, 505, 506, 507,
           602, 603, 604, 606, 607]
initial:
  - keeper(402)
  - box(305), box(403), box(407), box(504)
  - target(206), target(307), target(402), target(602)
