import { createCatalog } from 'react-options-resolver/catalog';
import { Badge, badgeOptions } from './components/Badge.js';
import { Button, buttonOptions } from './components/Button.js';
import { Card, cardOptions } from './components/Card.js';
import { Checkbox, checkboxOptions } from './components/Checkbox.js';
import { Chip, chipOptions } from './components/Chip.js';
import { ChipGroup, chipGroupOptions } from './components/ChipGroup.js';
import { DataTable, dataTableOptions } from './components/DataTable.js';
import { FormControl, formControlOptions } from './components/FormControl.js';
import { Grid, gridOptions } from './components/Grid.js';
import { IconButton, iconButtonOptions } from './components/IconButton.js';
import { Input, inputOptions } from './components/Input.js';
import { Menu } from './components/Menu.js';
import { Notice, noticeOptions } from './components/Notice.js';
import { Progress, progressOptions } from './components/Progress.js';
import { SearchInput, searchInputOptions } from './components/SearchInput.js';
import { Select, selectOptions } from './components/Select.js';
import { Switch, switchOptions } from './components/Switch.js';
import { Text, textOptions } from './components/Text.js';
import { Textarea, textareaOptions } from './components/Textarea.js';

// Not Table, which needs functions.
export const catalog = createCatalog({
  Badge: [Badge, badgeOptions],
  Button: [Button, buttonOptions],
  Card: [Card, cardOptions],
  Checkbox: [Checkbox, checkboxOptions],
  Chip: [Chip, chipOptions],
  ChipGroup: [ChipGroup, chipGroupOptions],
  DataTable: [DataTable, dataTableOptions],
  FormControl: [FormControl, formControlOptions],
  Grid: [Grid, gridOptions],
  IconButton: [IconButton, iconButtonOptions],
  Input: [Input, inputOptions],
  Menu,
  Notice: [Notice, noticeOptions],
  Progress: [Progress, progressOptions],
  SearchInput: [SearchInput, searchInputOptions],
  Select: [Select, selectOptions],
  Switch: [Switch, switchOptions],
  Text: [Text, textOptions],
  Textarea: [Textarea, textareaOptions],
});
