import { defineGridFeature } from '/dist/mullion.js';

defineGridFeature('heat', {
  columnOptions: ['heat'],
  create(context) {
    let isOn = true;
    const toggle = () => {
      isOn = !isOn;
      context.repaint();
    };
    return {
      drawCell({ element, column, value }) {
        const top = isOn && column.config.heat;
        const share = Math.min(1, value / top);
        element.style.backgroundColor = top
          ? `rgb(40 120 255 / ${share * 0.45})`
          : '';
      },
      menuEntries: ({ config }) => [
        config.heat && {
          text: 'Shade',
          type: 'checkbox',
          checked: isOn,
          run: toggle,
        },
      ],
    };
  },
});
