# scripts/make-instance blocks 25 --seed 1
include: domain.yaml
types:
  block: [b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15, b16, b17, b18, b19, b20, b21, b22, b23, b24, b25]
initial:
  - on(b5, table)
  - on(b19, table), on(b3, b19), on(b9, b3), on(b4, b9), on(b16, b4), on(b15, b16)
  - on(b20, b15), on(b13, b20), on(b7, b13), on(b2, b7), on(b8, b2), on(b1, b8)
  - on(b18, table), on(b12, b18), on(b10, b12), on(b17, b10), on(b14, b17)
  - on(b23, table), on(b6, b23), on(b24, b6)
  - on(b22, table), on(b25, b22), on(b21, b25), on(b11, b21)
goal:
  - on(b22, table), on(b7, b22), on(b14, b7), on(b1, b14), on(b17, b1), on(b8, b17)
  - on(b15, b8)
  - on(b16, table), on(b20, b16), on(b12, b20)
  - on(b4, table), on(b11, b4), on(b19, b11), on(b21, b19), on(b5, b21), on(b25, b5)
  - on(b24, b25)
  - on(b2, table), on(b18, b2), on(b6, b18), on(b3, b6), on(b10, b3)
  - on(b23, table), on(b9, b23), on(b13, b9)
