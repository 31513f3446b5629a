<?xml version="1.0" encoding="UTF-8"?>
<!-- From EP42R_400x300 of bitbank2/bb_epaper. The chip is inferred from commands 0x74, 0x7E and 0x2B. Later
     boards have an SSD1683.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="inky-what" title="Pimoroni Inky wHAT, red, 4.2 inch"
       chip="ssd1619a" width="400" height="300" colors="bwr"
       gate-scan="ascending" default-rails="true" chip-inferred="true"
       names="EP42R_400x300">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup>
    <send command="2b" data="04 63"/>
    <send command="0c" data="8f 8f 8f 3f"/>
  </setup>
</panel>
