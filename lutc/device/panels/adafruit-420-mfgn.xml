<?xml version="1.0" encoding="UTF-8"?>
<!-- From ThinkInk_420_Grayscale4_MFGN of adafruit/Adafruit_EPD.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="adafruit-420-mfgn" title="Adafruit 4.2 inch, four greys"
       chip="ssd1683" width="400" height="300" colors="bw"
       gate-scan="ascending"
       names="ThinkInk_420_Grayscale4_MFGN">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-1.2"/>
  <rail name="gate" default="20"/>
</panel>
