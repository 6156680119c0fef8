# Robots deliver parcels through doors that close by themselves. A door is open only in the state
# right after a robot has pulled it, and a robot that carries a parcel has no hand free to pull.
# So every delivery through a door takes two robots, and their timing must fit.
# An instance adds the objects, the floor plan, and where robots and parcels are and should be.
name: robots
types:
  robot: []
  parcel: []
  room: []
  door: []
fluents:
  archway(room, room): fixed
  joins(door, room, room): fixed
  at(robot, room): inertial
  lies(parcel, room): inertial
  carries(robot, parcel): inertial
  open(door): default false      # shuts unless the last step opened it
  loaded(robot): default false
actions:
  - go(robot, room)
  - pull(robot, door)
  - take(robot, parcel)
  - drop(robot, parcel)
laws:
  - archway(A, B) if archway(B, A)
  - joins(D, A, B) if joins(D, B, A)
  - loaded(R) if carries(R, P)

  - executable go(R, To) if at(R, From), archway(From, To)
  - executable go(R, To) if at(R, From), joins(D, From, To), open(D)
  - go(R, To) causes at(R, To)
  - go(R, To) causes not at(R, From) if at(R, From)

  - executable pull(R, D) if at(R, Here), joins(D, Here, There), not loaded(R)
  - pull(R, D) causes open(D)

  - executable take(R, P) if at(R, Here), lies(P, Here), not loaded(R)
  - take(R, P) causes carries(R, P)
  - take(R, P) causes not lies(P, Here) if lies(P, Here)

  - executable drop(R, P) if carries(R, P)
  - drop(R, P) causes not carries(R, P)
  - drop(R, P) causes lies(P, Here) if at(R, Here)

  # A robot does one thing at a time.
  - nonexecutable go(R, To), pull(R, D)
  - nonexecutable go(R, To), take(R, P)
  - nonexecutable go(R, To), drop(R, P)
  - nonexecutable pull(R, D), take(R, P)
  - nonexecutable pull(R, D), pull(R, E) if D != E

  - false if at(R, A), at(R, B), A != B
  - false if carries(R, P), carries(R, Q), P != Q
  - false if carries(R, P), carries(S, P), R != S
