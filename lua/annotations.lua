---@meta
-- The script language, for the Lua language server. docs/language.md explains each key.

---@alias lutc.Level "GND"|"VSH"|"VSL"|"VSH2"|"FLOAT"
---@alias lutc.Mode "bw"|"bwr"|"gray4"
---@alias lutc.Bytes integer|integer[]|string a byte, a list of bytes, or "41 a8 32"
---@alias lutc.Item lutc.Phase|lutc.Group|false|(lutc.Phase|lutc.Group|false)[]

---@class lutc.Code

---@class lutc.PhaseSpec
---@field frames? integer
---@field ms? number instead of frames; rounded to whole frames
---@field name? string
---@field all? lutc.Level every pixel row
---@field white? lutc.Level kw and ww in bw; the white row in bwr
---@field black? lutc.Level wk and kk in bw; the black row in bwr
---@field kk? lutc.Level black stays black
---@field kw? lutc.Level black to white
---@field wk? lutc.Level white to black
---@field ww? lutc.Level white stays white
---@field red? lutc.Level in bwr
---@field red0? lutc.Level red where the black and white plane is 0
---@field red1? lutc.Level red where it is 1
---@field gray0? lutc.Level black, in gray4
---@field gray1? lutc.Level
---@field gray2? lutc.Level
---@field gray3? lutc.Level white
---@field vcom? lutc.Level
---@field border? lutc.Level
---@field level? lutc.Level inside row { }: all of its rows

---@class lutc.GroupSpec
---@field name? string
---@field times? integer the number of runs, from 1
---@field xon? boolean open every gate at once
---@field rate? number|lutc.Code hertz, on chips with a rate per group
---@field [integer] lutc.Item

---@class lutc.RowSpec
---@field [integer] string|lutc.Item the names of its rows, and their phases

---@class lutc.Volts
---@field vsh? number|lutc.Code
---@field vsl? number|lutc.Code negative
---@field vsh2? number|lutc.Code the red supply
---@field vcom? number|lutc.Code negative
---@field gate? number|lutc.Code
---@field gate_low? number|lutc.Code on the SSD1608

---@class lutc.WaveformSpec
---@field name? string
---@field description? string
---@field panel? string a built-in panel, or the path of an .xml file
---@field chip? string
---@field mode? lutc.Mode
---@field rate? number|lutc.Code hertz
---@field volts? lutc.Volts
---@field gates? integer lines scanned, without a panel
---@field border? string a row to follow, or "float", "vcom", "gnd", "vsh", "vsl", "vsh2", "table", by chip
---@field ending? "discharge"|"hold" on the SSD1680, SSD1681 and SSD1683
---@field display_mode? 1|2 the update mode of an SSD chip
---@field ping_pong? boolean an SSD chip keeps the old image by itself; implies display_mode 2
---@field keep_power? boolean leave the rails on after the refresh
---@field gray_order? integer[] the RAM values of gray0 to gray3
---@field registers? table<integer, lutc.Bytes> raw settings, by command
---@field patch? table<integer, table<integer, lutc.Bytes>> unplayed table bytes, by command and offset
---@field allow? table<string, string> the reason for each check that is allowed
---@field balance_limit? number volt-seconds per update
---@field budget_ms? number the longest that BUSY may last
---@field temperature? integer[] { from, to } in degrees C, inside bands
---@field holds? string the rows that rest on purpose, as in "gray0" or "red"
---@field paints? table<string, integer|integer[]|"all"> inside passes: the levels that each row paints
---@field [integer] lutc.Item|lutc.Row

---@class lutc.BandsSpec
---@field name? string
---@field edges? integer[] rising temperatures; the function is called for each band between them
---@field [integer] lutc.Waveform|fun(from: integer, to: integer): lutc.Waveform

---@class lutc.PassesSpec
---@field name? string
---@field levels integer of the picture, 2 to 16
---@field [integer] lutc.Waveform

---@class lutc.Passes: lutc.PassesSpec
---@class lutc.Phase: lutc.PhaseSpec
---@class lutc.Group: lutc.GroupSpec
---@class lutc.Row: lutc.RowSpec
---@class lutc.Waveform: lutc.WaveformSpec
---@class lutc.Bands: lutc.BandsSpec

---@type lutc.Level 0 V
GND = "GND"
---@type lutc.Level drives black
VSH = "VSH"
---@type lutc.Level drives white
VSL = "VSL"
---@type lutc.Level lifts red
VSH2 = "VSH2"
---@type lutc.Level code 3 of the vcom row
FLOAT = "FLOAT"
VDH, VDL, VDHR = VSH, VSL, VSH2

---Holds levels for a time.
---@param spec lutc.PhaseSpec
---@return lutc.Phase
function phase(spec) end

---Plays phases and groups in order, `times` times.
---@param spec lutc.GroupSpec
---@return lutc.Group
function group(spec) end

---Gives rows a timing of their own.
---@param spec lutc.RowSpec
---@return lutc.Row
function row(spec) end

---@param spec lutc.WaveformSpec
---@return lutc.Waveform
function waveform(spec) end

---One waveform for each range of temperature.
---@param spec lutc.BandsSpec
---@return lutc.Bands
function bands(spec) end

---Refreshes that together paint one picture.
---@param spec lutc.PassesSpec
---@return lutc.Passes
function passes(spec) end

---@class lutc.GrayPlan
---@field rate number the frames per second that the pulses are counted in
---@field clear integer frames to black, and then to white, that clear the panel
---@field [integer] integer[] for each level but white, from black: frames, positive towards black

---Balanced pulses for evenly spaced greys, on the panel that a waveform with these keys gets.
---@param spec lutc.WaveformSpec
---@param levels integer
---@param celsius? number
---@return lutc.GrayPlan
function solve_grays(spec, levels, celsius) end

---A value that -D NAME=VALUE can set.
---@generic T: number|string|boolean
---@param name string
---@param default T
---@param range? { min?: number, max?: number }
---@return T
function param(name, default, range) end

---@class lutc.Target
---@field chip string
---@field panel string|false
---@field vsh number volts, as the chip makes them
---@field vsl number
---@field vsh2 number
---@field rate number frames per second
---@field coldest integer|false the panel's rated °C
---@field warmest integer|false

---What a waveform with these keys gets, after --panel and --chip.
---@param spec lutc.WaveformSpec
---@return lutc.Target
function target(spec) end

---A raw register code, in place of volts or hertz.
---@param value integer
---@return lutc.Code
function code(value) end
