<?xml version="1.0" encoding="UTF-8"?>
<!-- From ThinkInk_370_Mono_BAAMFGN of adafruit/Adafruit_EPD.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="adafruit-370-mfgn" title="Adafruit 3.7 inch"
       chip="uc8253" width="240" height="416" colors="bw"
       gate-scan="ascending" source-scan="ascending" default-rails="true"
       names="ThinkInk_370_Mono_BAAMFGN">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <register code="00" default="cf 8d"/>
</panel>
