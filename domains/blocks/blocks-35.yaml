# scripts/make-instance blocks 35 --seed 1
include: domain.yaml
types:
  block: [b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15, b16, b17, b18, b19, b20, b21, b22, b23, b24, b25, b26, b27, b28, b29, b30, b31, b32, b33, b34, b35]
initial:
  - on(b9, table), on(b5, b9), on(b17, b5), on(b8, b17), on(b16, b8), on(b25, b16)
  - on(b15, b25), on(b31, b15), on(b21, b31), on(b13, b21), on(b7, b13), on(b4, b7)
  - on(b28, b4), on(b1, b28), on(b26, b1)
  - on(b14, table), on(b22, b14), on(b29, b22), on(b35, b29), on(b32, b35), on(b10, b32)
  - on(b2, b10), on(b6, b2)
  - on(b19, table), on(b12, b19), on(b11, b12), on(b33, b11), on(b18, b33), on(b24, b18)
  - on(b27, table)
  - on(b20, table), on(b30, b20)
  - on(b3, table), on(b23, b3), on(b34, b23)
goal:
  - on(b19, table), on(b2, b19), on(b27, b2), on(b7, b27), on(b6, b7), on(b21, b6)
  - on(b24, b21)
  - on(b28, table), on(b10, b28), on(b4, b10), on(b29, b4)
  - on(b11, table), on(b23, b11), on(b17, b23), on(b14, b17), on(b22, b14), on(b32, b22)
  - on(b33, b32), on(b18, b33), on(b16, b18), on(b30, b16), on(b9, b30), on(b35, b9)
  - on(b20, b35), on(b1, b20), on(b8, b1), on(b26, b8), on(b13, b26), on(b15, b13)
  - on(b31, table), on(b34, b31), on(b3, b34), on(b12, b3)
  - on(b5, table)
  - on(b25, table)
