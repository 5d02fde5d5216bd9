title = Shannon
names = Shannon–Fano code; Source coding theorem; Noiseless coding theorem
