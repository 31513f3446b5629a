<?xml version="1.0" encoding="UTF-8"?>
<!-- From ThinkInk_290_Grayscale4_FPC7519 of adafruit/Adafruit_EPD.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="adafruit-290-fpc7519" title="Adafruit MagTag, 2.9 inch, with cable FPC-7519 rev.b"
       chip="ssd1680" width="128" height="296" colors="bw"
       first-source="8" gate-scan="ascending"
       names="MagTag, ThinkInk_290_Grayscale4_FPC7519">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-0.9"/>
  <rail name="gate" default="20"/>
</panel>
