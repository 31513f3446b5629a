<?xml version="1.0" encoding="UTF-8"?>
<!-- Rails and VCOM from inky.py of pimoroni/inky, which lowers them for this red film. The set-up is that of
     EP42R_400x300 of bitbank2/bb_epaper. The chip is inferred from the 70-byte table and commands 0x74 and 0x7E.
     Later boards have an SSD1683.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 40 °C is assumed. -->
<panel id="inky-what" title="Pimoroni Inky wHAT, red, 4.2 inch"
       chip="ssd1619a" width="400" height="300" colors="bwr"
       gate-scan="ascending" chip-inferred="true"
       names="EP42R_400x300">
  <temperature min="0" max="40"/>
  <rail name="vsh" default="11.6" max="11.6"/>
  <rail name="vsl" default="-11" max="-11"/>
  <rail name="vsh2" default="5.4"/>
  <rail name="vcom" default="-1.5"/>
  <rail name="gate" default="20"/>
  <setup>
    <send command="2b" data="04 63"/>
    <send command="0c" data="8f 8f 8f 3f"/>
  </setup>
</panel>
