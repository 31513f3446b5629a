<?xml version="1.0" encoding="UTF-8"?>
<!-- SSD1681 datasheet Rev 0.13. The rates and times were measured on one panel by
     bootdsc/Fastwave-Eink-Driver. There, end option 22 took 40 ms at 125 Hz; that two frames are
     part of it is from the SSD1683's datasheet. -->
<chip id="ssd1681" like="ssd1680" sources="200" gates="200">
  <rates doubt="the one source that measured this chip treats codes 6 to 8 as undefined: stay at 125 Hz or below">
    <codes from="01" values="25 50 75 100 125"/>
    <codes from="09" values="37.5 62.5 87.5 112.5"/>
    <codes from="06" values="150 175" trust="guess"/>
    <codes from="08" values="200" trust="unlisted"/>
  </rates>
  <timing tail-frames="0" fixed-ms="0" discharge-frames="2" discharge-ms="24" power-on-ms="91" power-off-ms="141"
          measured="true"/>
</chip>
