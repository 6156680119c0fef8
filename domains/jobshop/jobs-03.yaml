# scripts/make-instance jobshop 3 --seed 1
include: domain.yaml
types:
  job: [j1, j2, j3]
  stage: [1..3]
  machine: [m1, m2, m3]
  amount: [1..5]
initial:
  - capacity(m1, 2), capacity(m2, 1), capacity(m3, 1)
  - needs(j1, 1, m1), needs(j1, 2, m3), needs(j1, 3, m2)
  - lasts(j1, 1, 1), lasts(j1, 2, 4), lasts(j1, 3, 4)
  - needs(j2, 1, m2), needs(j2, 2, m3), needs(j2, 3, m1)
  - lasts(j2, 1, 1), lasts(j2, 2, 4), lasts(j2, 3, 1)
  - needs(j3, 1, m2), needs(j3, 2, m3), needs(j3, 3, m1)
  - lasts(j3, 1, 4), lasts(j3, 2, 3), lasts(j3, 3, 2)
