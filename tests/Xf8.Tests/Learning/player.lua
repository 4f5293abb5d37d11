-- Plays examples/caterpillar in MAME. It writes its moves to moves.txt as timed input, and the last picture to vram.txt.

local STEERS_UNTIL = 65 -- seconds; then it lets the caterpillar crash until the game is over

-- From the game's variables.inc and crawl.inc.
local HEAD, TAIL, HEADING, BUMPS, LIVES, APPLES, PACE, TICKS = 16, 17, 18, 23, 28, 30, 31, 32
local THINGS, START_CELL = 0x2800, 127
local EMPTY, APPLE, WALL = 0, 1, 4
local RIGHT, PUSH = 1, 128
local WAYS = { 1, 2, 4, 8 }
local OFFSETS = { [1] = 1, [2] = -1, [4] = 21, [8] = -21 }
local WORDS = { [0] = "none", [1] = "right.right", [2] = "right.left", [4] = "right.back", [8] = "right.forward", [128] = "right.push" }

local machine = manager.machine
local cpu = machine.devices[":maincpu"]
local moves = io.open("moves.txt", "w")
local held, last_head, moved_at, has_chosen, has_started = 0, 0, 0, false, false

local function register(number) return cpu.spaces["register"]:read_u8(number) end
local function thing(cell) return cpu.spaces["program"]:read_u8(THINGS + cell) end

local function hold(bit)
  if bit == held then return end
  held = bit
  for _, field in pairs(machine.ioport.ports[":RIGHT_C"].fields) do field:set_value(field.mask == bit and 1 or 0) end
  moves:write(string.format("%.4f %s\n", machine.time:as_double(), WORDS[bit]))
end

-- How bad a cell is: the way to food, with flowers first, and much more if there is little room.
local function cost(start)
  local distance, queue, nearest = { [start] = 0 }, { start }, 999
  for _, cell in ipairs(queue) do
    if thing(cell) ~= EMPTY then nearest = math.min(nearest, distance[cell] + (thing(cell) == APPLE and 20 or 0)) end
    for _, way in ipairs(WAYS) do
      local neighbour = cell + OFFSETS[way]
      if not distance[neighbour] and thing(neighbour) < WALL then
        distance[neighbour] = distance[cell] + 1
        queue[#queue + 1] = neighbour
      end
    end
  end
  return nearest + math.max(0, 40 - #queue) * 1000
end

local function steer(head)
  local best, least = register(HEADING), math.huge
  for _, way in ipairs(WAYS) do
    local cell = head + OFFSETS[way]
    local price = thing(cell) < WALL and cost(cell) + (way == register(HEADING) and 0 or 0.5) or math.huge
    if price < least then
      best = way
      least = price
    end
  end
  if best ~= register(HEADING) then hold(best) end
end

local function finish()
  local vram = io.open("vram.txt", "w")
  for i = 0, 128 * 64 - 1 do vram:write(machine.memory.regions[":vram"]:read_u8(i), i % 128 == 127 and "\n" or "") end
  vram:close()
  local seconds = io.open("seconds.txt", "w")
  seconds:write(string.format("%.2f", machine.time:as_double()))
  seconds:close()
  moves:close()
  machine:exit()
end

emu.register_frame_done(function()
  local now, head = machine.time:as_double(), register(HEAD)
  if head ~= last_head then
    last_head = head
    moved_at = now
    has_chosen = false
  end
  local still_for = now - moved_at

  if not has_started then
    hold(now > 3 and PUSH or 0)
    has_started = register(LIVES) > 0
  elseif register(LIVES) == 0 then
    if still_for > 4 and io.type(moves) == "file" then finish() end
  elseif head == START_CELL + 2 and register(TAIL) == START_CELL and still_for > 0.5 then
    hold(still_for % 1 < 0.5 and 0 or RIGHT)
  elseif still_for > 0.5 then
    hold(0)
  elseif now < STEERS_UNTIL and not has_chosen and register(APPLES) > 0 and register(BUMPS) < 2 then
    -- MAME takes input once a frame. In the middle of a step, a frame more or less changes nothing.
    local ticks = register(TICKS)
    if ticks > 0 and ticks < register(PACE) * 0.6 then
      has_chosen = true
      steer(head)
    end
  end
end)
