# Towers of blocks on a table with room for all. Any number of free blocks move in one step.
# An instance adds the blocks, where each stands, and the goal.
name: blocks
types:
  block: []
  place: [block, table]
fluents:
  on(block, place): inertial
  clear(place): default true     # needs no law to come back when the block above leaves
actions:
  - move(block, place)
laws:
  - not clear(Below) if on(Block, Below), Below != table

  - executable move(Block, To) if clear(Block), clear(To), Block != To, not on(Block, To)
  # The block arrives clear, so nothing lands on a block that is moving.
  - move(Block, To) causes on(Block, To), clear(Block)
  - move(Block, To) causes not on(Block, From) if on(Block, From)

  - false if on(Block, Here), on(Block, There), Here != There
  - false if on(One, Below), on(Other, Below), One != Other, Below != table
