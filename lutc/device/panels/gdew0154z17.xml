<?xml version="1.0" encoding="UTF-8"?>
<!-- From ThinkInk_154_Tricolor_Z17 of adafruit/Adafruit_EPD.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="gdew0154z17" title="Good Display GDEW0154Z17, 1.54 inch"
       chip="uc8151c" width="152" height="152" colors="bwr"
       gate-scan="ascending" source-scan="ascending" default-rails="true"
       names="ThinkInk_154_Tricolor_Z17">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="10"/>
  <rail name="vsl" max="-10"/>
  <rail name="vcom" default="-0.6"/>
  <register code="00" default="cf"/>
  <setup><send command="06" data="17 17 17"/></setup>
</panel>
