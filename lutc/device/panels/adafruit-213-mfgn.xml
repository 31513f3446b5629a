<?xml version="1.0" encoding="UTF-8"?>
<!-- From ThinkInk_213_Grayscale4_MFGN of adafruit/Adafruit_EPD. For glass with cable FPC-7528B, that class
     can start 8 sources later: add first-source="8" to a copy.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="adafruit-213-mfgn" title="Adafruit 2.13 inch, four greys"
       chip="ssd1680" width="122" height="250" colors="bw"
       gate-scan="ascending"
       names="ThinkInk_213_Grayscale4_MFGN">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-1"/>
  <rail name="gate" default="20"/>
  <setup><send command="21" data="00 80"/></setup>
</panel>
