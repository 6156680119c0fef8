# Sokoban. One move pushes one box any distance in a straight line; the keeper's walk to the box
# is no action, but a static law that says where the keeper can get.
# The square in row r and column c is the number 100 * r + c.
# An instance adds the floor as the type `square`, the targets, the boxes and the keeper.
name: sokoban
steps: sequential
types:
  square: []
  direction: [left, up, right, down]
fluents:
  target(square): fixed
  next(square, direction, square): fixed
  line(square, direction, square): fixed
  live(square): fixed            # a box here could still be pushed to a target
  box(square): inertial
  keeper(square): inertial
  reach(square): default false
actions:
  - push(square, direction, square)
laws:
  - next(A, left, A - 1)
  - next(A, up, A - 100)
  - next(A, right, A + 1)
  - next(A, down, A + 100)
  - line(A, D, B) if next(A, D, B)
  - line(A, D, C) if line(A, D, B), next(B, D, C)
  - live(A) if target(A)
  - live(A) if next(Behind, D, A), next(A, D, B), live(B)

  - reach(A) if keeper(A)
  - reach(B) if reach(A), next(A, D, B), not box(B)

  - executable push(From, D, To) if line(From, D, To), live(To), not box(To),
      box(From), next(Behind, D, From), reach(Behind)
  - nonexecutable push(From, D, To) if line(From, D, Between), line(Between, D, To), box(Between)
  # The keeper ends next to the box, but can walk back to From, which reaches the same squares.
  - push(From, D, To) causes box(To), not box(From), keeper(From)
  - push(From, D, To) causes not keeper(A) if keeper(A)

  # One keeper makes one push, whatever kind of step is asked for.
  - false if keeper(A), keeper(B), A != B
  - nonexecutable push(From, D, To), push(From, E, Other) if line(From, D, To), line(From, E, Other), To != Other
goal:
  - box(A) or not target(A)
