<?xml version="1.0" encoding="UTF-8"?>
<!-- From ThinkInk_154_Tricolor_RW of adafruit/Adafruit_EPD.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="adafruit-154-rw" title="Adafruit 1.54 inch, red, 152 x 152"
       chip="ssd1680" width="152" height="152" colors="bwr"
       first-source="8" gate-scan="ascending" default-rails="true"
       names="ThinkInk_154_Tricolor_RW">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
</panel>
