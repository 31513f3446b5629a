<?xml version="1.0" encoding="UTF-8"?>
<!-- From ThinkInk_583_Tricolor_AABMFGNR of adafruit/Adafruit_EPD. That class writes no whole picture, so the
     orientation is that of its black and white sibling.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="adafruit-583-mfgnr" title="Adafruit 5.83 inch, red"
       chip="uc8179" width="648" height="480" colors="bwr"
       gate-scan="ascending" source-scan="ascending" default-rails="true"
       names="ThinkInk_583_Tricolor_AABMFGNR">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="14"/>
  <rail name="vsl" max="-14"/>
  <setup>
    <send command="15" data="00"/>
    <send command="60" data="22"/>
  </setup>
</panel>
