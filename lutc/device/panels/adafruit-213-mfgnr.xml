<?xml version="1.0" encoding="UTF-8"?>
<!-- From ThinkInk_213_Tricolor_MFGNR of adafruit/Adafruit_EPD.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="adafruit-213-mfgnr" title="Adafruit 2.13 inch, red, MFGNR"
       chip="ssd1680" width="122" height="250" colors="bwr"
       gate-scan="ascending" default-rails="true"
       names="ThinkInk_213_Tricolor_MFGNR">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
</panel>
