<?xml version="1.0" encoding="UTF-8"?>
<!-- From EP29R2_128x296 of bitbank2/bb_epaper. Adafruit_EPD has this board with an IL0373 and with a UC8151D.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="adafruit-290-featherwing" title="Adafruit FeatherWing, 2.9 inch, red"
       chip="uc8151c" or-chip="uc8151d" width="128" height="296" colors="bwr"
       gate-scan="ascending" source-scan="ascending" default-rails="true"
       names="EP29R2_128x296">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="10"/>
  <rail name="vsl" max="-10"/>
  <rail name="vcom" default="-0.6"/>
  <register code="00" default="cf"/>
  <register code="50" default="dc"/>
  <setup><send command="06" data="17 17 17"/></setup>
</panel>
