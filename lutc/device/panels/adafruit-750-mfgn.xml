<?xml version="1.0" encoding="UTF-8"?>
<!-- From ThinkInk_750_Mono_AAAMFGN of adafruit/Adafruit_EPD.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="adafruit-750-mfgn" title="Adafruit 7.5 inch"
       chip="uc8179" width="800" height="480" colors="bw"
       gate-scan="ascending" source-scan="ascending" default-rails="true"
       names="ThinkInk_750_Mono_AAAMFGN">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="14"/>
  <rail name="vsl" max="-14"/>
  <setup>
    <send command="15" data="00"/>
    <send command="60" data="22"/>
  </setup>
</panel>
