<?xml version="1.0" encoding="UTF-8"?>
<!-- From ThinkInk_420_Mono_M06 of adafruit/Adafruit_EPD.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="adafruit-420-m06" title="Adafruit 4.2 inch, M06"
       chip="uc8276" width="400" height="300" colors="bw"
       gate-scan="ascending" source-scan="ascending" default-rails="true"
       names="ThinkInk_420_Mono_M06">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
</panel>
