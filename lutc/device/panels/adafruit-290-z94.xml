<?xml version="1.0" encoding="UTF-8"?>
<!-- From ThinkInk_290_Tricolor_Z94 of adafruit/Adafruit_EPD.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="adafruit-290-z94" title="Adafruit 2.9 inch, red, Z94"
       chip="ssd1680" width="128" height="296" colors="bwr"
       gate-scan="ascending" default-rails="true"
       names="ThinkInk_290_Tricolor_Z94">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
</panel>
