<?xml version="1.0" encoding="UTF-8"?>
<!-- From ThinkInk_420_Mono_BN of adafruit/Adafruit_EPD.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="adafruit-420-bn" title="Adafruit 4.2 inch, BN"
       chip="ssd1619a" width="400" height="300" colors="bw"
       gate-scan="ascending" default-rails="true"
       names="ThinkInk_420_Mono_BN">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
</panel>
