<?xml version="1.0" encoding="UTF-8"?>
<!-- SSD1681 datasheet Rev 0.13. No measured times are public: these are the SSD1680's. -->
<chip id="ssd1681" like="ssd1680" sources="200" gates="200">
  <timing tail-frames="0" fixed-ms="0" power-on-ms="95" power-off-ms="140" measured="false"/>
</chip>
