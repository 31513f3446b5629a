<?xml version="1.0" encoding="UTF-8"?>
<!-- From ThinkInk_370_Tricolor_BABMFGNR of adafruit/Adafruit_EPD.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="adafruit-370-mfgnr" title="Adafruit 3.7 inch, red"
       chip="uc8253" width="240" height="416" colors="bwr"
       gate-scan="ascending" source-scan="ascending" default-rails="true"
       names="ThinkInk_370_Tricolor_BABMFGNR">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <register code="00" default="cf 8d"/>
</panel>
