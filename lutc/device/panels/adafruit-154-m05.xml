<?xml version="1.0" encoding="UTF-8"?>
<!-- From ThinkInk_154_Grayscale4_M05 of adafruit/Adafruit_EPD.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="adafruit-154-m05" title="Adafruit 1.54 inch, four greys"
       chip="ssd1681" width="200" height="200" colors="bw"
       gate-scan="ascending"
       names="ThinkInk_154_Grayscale4_M05">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-0.7"/>
  <rail name="gate" default="20"/>
</panel>
